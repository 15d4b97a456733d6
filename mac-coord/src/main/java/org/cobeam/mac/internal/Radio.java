package org.cobeam.mac.internal;

import org.cobeam.phy.internal.Carrier;
import org.cobeam.phy.internal.LargeScale;
import org.cobeam.phy.internal.channel.ChannelSource;

/**
 * The radio side of one drop.
 *
 * @param truth the channels that signals cross
 * @param knowledge the channels as cells know them; the same object if they know them perfectly
 */
public record Radio(Carrier carrier, int antennas, LargeScale links, ChannelSource truth, ChannelSource knowledge) {}
