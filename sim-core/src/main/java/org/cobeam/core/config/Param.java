package org.cobeam.core.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a scenario key on a record component or constructor argument.
 *
 * <p>Its type is {@code int}, {@code long}, {@code double}, {@code boolean} or their boxes, {@code String},
 * {@code Path} (relative to the scenario file), an enum (written in lower case with hyphens), a {@link Choice}, a
 * record of further parameters, or a {@code List} of these. A key with no {@link #value() default} is required, unless
 * its type is {@code @Nullable} or a record. A record that has a {@code type} key may be written as that value alone.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface Param {
    /** One sentence for listings. */
    String help();

    /** The default as a scenario file would write it, such as {@code "2 ms"}. */
    String value() default "";

    /** The quantity. The code receives it in that quantity's base unit. */
    Unit unit() default Unit.NONE;

    /** The smallest value allowed, written like the default. For a list it bounds each item. */
    String min() default "";

    /** The largest value allowed, written like the default. For a list it bounds each item. */
    String max() default "";

    /** The key. By default it is the Java name in snake case, less the {@link Unit#suffix() unit's suffix}. */
    String key() default "";
}
