/**
 * What would help the season, in live formulas. {@code Leverage} has the days that each operation
 * gains by a change, {@code Trials} hands them on to those that wait for it, and {@code
 * RemediesPage} turns them into money. {@code Swaps} finds what costs nothing, and {@code
 * DowntimeCosts} prices each machine's repairs for Renewal.
 */
@NullMarked
package org.fieldready.template.fleet.remedy;

import org.jspecify.annotations.NullMarked;
