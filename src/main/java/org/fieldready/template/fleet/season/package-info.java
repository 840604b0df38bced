/**
 * The fleet plan's season in live formulas. Each class declares the hidden tables that it names:
 *
 * <ol>
 *   <li>{@code Fleet}, {@code CrewLists} and {@code Crews}: who does each operation, and how fast;
 *   <li>{@code WorkOrder}: what follows what, and which is more urgent;
 *   <li>{@code SeasonRun} and {@code Stock}: when each operation begins and ends;
 *   <li>{@code Outcomes} and {@code Causes}: the chance, the loss, and what is to blame.
 * </ol>
 *
 * <p>A row that depends on its own table reads only rows above it, so no spreadsheet sees a circle.
 */
@NullMarked
package org.fieldready.template.fleet.season;

import org.jspecify.annotations.NullMarked;
