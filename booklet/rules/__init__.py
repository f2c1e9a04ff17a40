"""A package for each rule book, a module for each chapter."""
