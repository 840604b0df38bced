package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.NavigableMap;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Origin;

/**
 * One place's record in one file.
 *
 * @param name of its station or district; empty if the file gives none
 * @param isRegion whether the name was given as a region's, and so must be kept
 * @param values millimetres by day, or days suitable by the week's last day; NaN where missing
 * @param temperatures mean °C, for the days that have one
 */
record Series(
    String name,
    boolean isRegion,
    boolean isWeekly,
    NavigableMap<LocalDate, Double> values,
    NavigableMap<LocalDate, Double> temperatures,
    Origin origin,
    Rules rules) {}
