"""Scripts that regenerate the seeds which a package supplies."""
