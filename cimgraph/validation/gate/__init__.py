"""Predicting the verdict of a receiver's quality gate: ENTSO-E's QoCDC."""
