/** What a template is, what it lays itself out with, and the checks that every one carries. */
@NullMarked
package org.fieldready.template;

import org.jspecify.annotations.NullMarked;
