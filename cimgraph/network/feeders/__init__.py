"""Distribution feeders, phase by phase: their devices, the way of supply and line impedances."""
