"""`graphostatik self-test`: whether this installation, above all a packaged one, is whole."""
