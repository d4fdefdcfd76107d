"""The CIMXML file format (IEC 61970-552). Knows no profile."""
