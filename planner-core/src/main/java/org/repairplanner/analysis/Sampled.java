package org.repairplanner.analysis;

/**
 * A figure from random draws, with its sampling error: a 95% interval for what endless draws would
 * give. If there are too few draws to set an end, {@code low} is 0 or {@code high} is infinite.
 */
public record Sampled(double value, double low, double high) {}
