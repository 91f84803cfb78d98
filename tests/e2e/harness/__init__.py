"""All that the end-to-end tests share. No test file imports from another."""
