package dev.spandrel.engines.together;

/** A chance and its standard error. */
record Estimate(double chance, double error) {}
