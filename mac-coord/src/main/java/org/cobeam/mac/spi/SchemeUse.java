package org.cobeam.mac.spi;

import org.cobeam.core.config.Choice;
import org.cobeam.mac.Scheme;
import org.cobeam.mac.SchemeSetup;

/** One scheme of a scenario, with the tables that it shares between drops. */
public record SchemeUse(Choice<Scheme> choice, SchemeSetup setup) {}
