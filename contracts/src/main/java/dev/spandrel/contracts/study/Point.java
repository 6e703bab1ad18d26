package dev.spandrel.contracts.study;

/** Longitude and latitude, or plane coordinates. */
public record Point(double x, double y) {}
