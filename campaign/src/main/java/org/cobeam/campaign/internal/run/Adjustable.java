package org.cobeam.campaign.internal.run;

import java.util.function.Consumer;

/** Lets this package set options that the public class which holds them does not offer. */
public abstract class Adjustable<T> {
    /** Returns a copy whose options have been changed. */
    protected abstract T with(Consumer<Options> change);
}
