/** The {@code fieldready} command: one class for each subcommand, with no logic of its own. */
@NullMarked
package org.fieldready.cli;

import org.jspecify.annotations.NullMarked;
