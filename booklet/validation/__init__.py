"""Cases with a closed form, run through the loader and the analysis: `booklet validate`."""
