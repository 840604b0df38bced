/** The pages that show the season, and what all of the plan's pages of results share. */
@NullMarked
package org.fieldready.template.fleet.report;

import org.jspecify.annotations.NullMarked;
