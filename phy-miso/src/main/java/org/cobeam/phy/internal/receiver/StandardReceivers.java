package org.cobeam.phy.internal.receiver;

import org.cobeam.phy.spi.ChannelLayout;
import org.cobeam.phy.spi.receiver.Receiver;
import org.cobeam.phy.spi.receiver.ReceiverModel;
import org.cobeam.phy.spi.receiver.ReceiverSettings;

/** The built-in receivers, which also hear the transmitters' noise. */
public record StandardReceivers(ChannelLayout layout, ReceiverSettings settings, double evm) implements ReceiverModel {
    @Override
    public Receiver open(int mostUsers) {
        return layout.userAntennas() == 1
                ? new SingleAntennaReceiver(layout.antennas(), evm, mostUsers)
                : new MultiAntennaReceiver(layout, settings, evm, mostUsers);
    }

    @Override
    public boolean isPlain() {
        return layout.userAntennas() == 1 && evm == 0;
    }
}
