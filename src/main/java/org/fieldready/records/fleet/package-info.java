/** Logs as a fleet's periods, and what returned forms and a new year change in a plan. */
@NullMarked
package org.fieldready.records.fleet;

import org.jspecify.annotations.NullMarked;
