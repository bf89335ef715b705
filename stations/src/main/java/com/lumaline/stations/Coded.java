package com.lumaline.stations;

/** An exception that people can look up by its code. Its message gives the particulars, in English. */
public interface Coded {
    FaultCode code();
}
