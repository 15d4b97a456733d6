package org.cobeam.mac;

import java.util.function.Supplier;
import org.cobeam.phy.Beams;
import org.cobeam.phy.LocalView;

/** A scheme in which each cell forms its beams from what it knows itself, and sends no message of its own. */
@FunctionalInterface
@SuppressWarnings("FunctionalInterfaceMethodChanged") // A beam rule is meant to stand in for a whole scheme.
public interface LocalScheme extends Scheme {
    /** Forms one cell's beams on one subband. */
    void formBeams(LocalView view, Beams beams);

    @Override
    default Supplier<Agent> agents(SchemeSetup setup) {
        return () -> new Agent() {
            @Override
            public void start(LocalView view, Exchange exchange) {
                exchange.decide();
            }

            @Override
            public void receive(LocalView view, Message message, Exchange exchange) {
                throw new IllegalStateException("a local scheme takes no messages");
            }

            @Override
            public void formBeams(LocalView view, Beams beams) {
                LocalScheme.this.formBeams(view, beams);
            }
        };
    }
}
