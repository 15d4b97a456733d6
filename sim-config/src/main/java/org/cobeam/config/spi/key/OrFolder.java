package org.cobeam.config.spi.key;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets a {@code Path} key name a folder too. The files that count are hashed for result folders, and shipped to executors. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface OrFolder {
    /** The files that count, as {@link FolderFiles#matching} takes them. */
    String value();
}
