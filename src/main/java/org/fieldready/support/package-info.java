/** What any part may need: wording, resources, faults, threads, and safe handling of files. */
@NullMarked
package org.fieldready.support;

import org.jspecify.annotations.NullMarked;
