package org.fieldready.model;

/**
 * A range of availabilities at some confidence.
 *
 * @param lower the lower bound
 * @param upper the upper bound
 */
public record Interval(double lower, double upper) {}
