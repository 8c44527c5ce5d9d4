/** What a part is. It uses only {@code input}, so that the methods can name kinds too. */
@NullMarked
package dev.reliabilitygate.internal.kinds;

import org.jspecify.annotations.NullMarked;
