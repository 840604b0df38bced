/** Files that the build puts into the jar. */
@NullMarked
package org.fieldready.resource;

import org.jspecify.annotations.NullMarked;
