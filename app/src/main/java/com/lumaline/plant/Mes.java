package com.lumaline.plant;

import java.util.UUID;

/** Where results go for the factory's execution system. Sending one twice has the effect of sending it once. */
interface Mes {
    /** @throws NotDelivered unless the MES now has the message */
    void deliver(UUID id, byte[] message);

    /** @throws NotDelivered unless it is there */
    String reach();
}
