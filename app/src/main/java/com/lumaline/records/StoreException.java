package com.lumaline.records;

import com.lumaline.stations.Coded;
import com.lumaline.stations.FaultCode;
import org.jspecify.annotations.Nullable;

/** The store cannot be opened, read or written. No verdict may be shown until it can. */
public final class StoreException extends RuntimeException implements Coded {
    private final FaultCode code;

    /** With the general code. */
    public StoreException(String message, @Nullable Throwable cause) {
        this(FaultCode.STORE, message, cause);
    }

    public StoreException(FaultCode code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    static StoreException damaged(String message, @Nullable Throwable cause) {
        return new StoreException(FaultCode.STORE_DAMAGED, message, cause);
    }

    /** Whether what is stored is at fault, rather than the disk or another process. */
    public boolean isDamage() {
        return code == FaultCode.STORE_DAMAGED;
    }

    @Override
    public FaultCode code() {
        return code;
    }
}
