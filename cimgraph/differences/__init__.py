"""The differences between models, as IEC 61970-552 exchanges them."""
