/** The planning templates: one class for each, and what they share. */
@NullMarked
package org.fieldready.template;

import org.jspecify.annotations.NullMarked;
