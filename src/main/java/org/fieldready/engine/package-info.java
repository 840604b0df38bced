/** Calculates workbooks: POI parses each shape of formula, and our own expressions run it. */
@NullMarked
package org.fieldready.engine;

import org.jspecify.annotations.NullMarked;
