/** The fleet plan's input sheets, its overview and its starter. */
@NullMarked
package org.fieldready.template.fleet;

import org.jspecify.annotations.NullMarked;
