package com.lumaline.stations;

import com.lumaline.input.InputException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Each kind of fault (E) and refusal (R). Records hold the ids and factories quote them, so an id never changes its
 * meaning and is never used again. Each has a row in docs/troubleshooting.md, and words in every language.
 */
public enum FaultCode {
    // The unit and its picture
    NO_UNIT("E101", Mender.OPERATOR),
    EDID_UNUSABLE("E102"),
    SAME_EDID("E103", Mender.OPERATOR),
    UNIT_CHANGED("E104", Mender.OPERATOR),
    TOO_LITTLE_LIGHT("E105", Mender.OPERATOR),
    NO_PICTURE("E106", Mender.OPERATOR),
    FROZEN("E107", Mender.OPERATOR),
    NOT_HDR("E108", Mender.OPERATOR),
    NOT_SDR("E109", Mender.OPERATOR),
    BLANKED("E110"),
    BRIGHTNESS("E111", Mender.OPERATOR),
    BRIGHTNESS_LOCKED("E112"),
    DDC_FAILED("E113"),
    NOT_HDMI("E114"),
    WRONG_MODE("E115"),
    DEEP_COLOUR_OFF("E116", Mender.OPERATOR),
    NOT_FACTORY_SETTINGS("E117", Mender.OPERATOR),
    NOT_SECOND_MODE("E118", Mender.OPERATOR),

    // The signal source
    PLAYER_FAILED("E201", Mender.OPERATOR),
    X_SCREEN("E202"),
    WRONG_CONNECTOR("E203"),
    GRAPHICS_DENIED("E204"),
    GRAPHICS_UNFIT("E205"),
    LINK_TOO_SLOW("E206"),
    LINK_FAILED("E207", Mender.OPERATOR),
    OTHER_TERMINAL("E208", Mender.OPERATOR),
    SOURCE_LATE("E209"),
    SIGNAL_DEVICE("E210"),

    // Instruments
    UNREACHABLE("E301"),
    NO_ANSWER("E302"),
    GARBLED("E303"),
    INSTRUMENT_ERROR("E304"),
    INSTRUMENT_SETTINGS("E305"),
    OVER_RANGE("E306"),
    UNSTEADY_LIGHT("E307"),
    CALIBRATION_DUE("E308"),
    BAD_CALIBRATION("E309"),
    WRONG_INSTRUMENT("E310"),
    METER_FLOOR("E311"),
    METER_TOO_SLOW("E312"),
    OFF_TARGET("E313", Mender.OPERATOR),
    INSTRUMENT_MISSING("E314"),
    INSTRUMENT_UNFIT("E315"),
    TRACE_UNUSABLE("E316"),
    NO_PHOTOGRAPH("E317"),
    PHOTOGRAPH_UNUSABLE("E318", Mender.OPERATOR),
    PROGRAM_MISSING("E319"),
    PROGRAM_FAILED("E320"),
    MISPLACED("E321"),

    // The room and the run
    STATION("E400"),
    ROOM_WARM("E401", Mender.OPERATOR),
    ROOM_COLD("E402", Mender.OPERATOR),
    STOPPED("E403", Mender.OPERATOR),
    UNFINISHED("E404", Mender.OPERATOR),
    NOBODY_ANSWERED("E405"),
    STEP_NOT_DONE("E406", Mender.OPERATOR),
    GOLDEN_MOVED("E407"),
    UNDECIDED("E408"),
    PROFILE_UNFIT("E409"),
    INTERNAL("E410"),
    BAD_INPUT("E411"),

    // Printers
    NO_LABELS("E501", Mender.OPERATOR),
    NO_RIBBON("E502", Mender.OPERATOR),
    HEAD_OPEN("E503", Mender.OPERATOR),
    PRINTER_PAUSED("E504", Mender.OPERATOR),
    PRINTER_SILENT("E505", Mender.OPERATOR),
    PRINTER_NOT_READY("E506"),
    PRINT_QUEUE("E507"),

    // The store, the clock and the plant
    STORE("E600"),
    STORE_IN_USE("E601"),
    DISK_FAILED("E602"),
    STORE_DAMAGED("E603"),
    STORE_TOO_NEW("E604"),
    STORE_DENIED("E605"),
    STORE_FAILED("E606"),
    DISK_LOW("E607"),
    BACKUP("E608"),
    CLOCK("E609"),
    PLANT_AWAY("E610"),
    PLANT_NOT_UPGRADED("E611"),

    // Refused scans
    NOT_A_SERIAL("R101"),
    UNKNOWN_SERIAL("R102"),
    AMBIGUOUS_SERIAL("R103"),
    PLAN_NOT_APPLICABLE("R104"),
    RETEST_LIMIT("R105"),
    SCRAPPED("R106"),
    HELD("R107"),
    NO_CERTIFICATE("R108"),
    LINE_STOPPED("R109"),
    NO_GOLDEN_UNIT("R110"),
    GOLDEN_DUE("R111"),
    MES_REFUSED("R112"),
    MES_UNANSWERED("R113"),
    PLANT_REQUIRED("R114"),

    // Refused sign-ins and decisions
    NOT_POSSIBLE("R200"),
    WRONG_SECRET("R201"),
    LOCKED_OUT("R202"),
    SIGNED_OUT("R203"),
    NO_RIGHT("R204"),
    NO_SUCH_RUN("R205"),
    NOTHING_TO_DECIDE("R206"),
    NO_REASON("R207"),
    UNKNOWN_CODE("R208"),
    BAD_NAME("R209"),
    SHORT_SECRET("R210"),
    NOT_ENROLLED("R211"),
    ONLY_SUPERVISOR("R212"),
    WAIVER_TOO_WIDE("R213"),
    NOT_GOLDEN("R214"),
    NO_LABEL("R215"),
    DEMO_ONLY("R216"),
    MESSAGE_REFUSED("R217");

    private enum Mender {
        OPERATOR,
        SOMEBODY_ELSE
    }

    private final String id;
    private final Mender mender;

    FaultCode(String id) {
        this(id, Mender.SOMEBODY_ELSE);
    }

    FaultCode(String id, Mender mender) {
        this.id = id;
        this.mender = mender;
    }

    /** None for an id that only a later release knows. */
    public static Optional<FaultCode> withId(String id) {
        return Arrays.stream(values()).filter(code -> code.id.equals(id)).findFirst();
    }

    /** The code of whatever went wrong. */
    public static FaultCode of(Throwable problem) {
        if (problem instanceof Coded coded) {
            return coded.code();
        }
        return problem instanceof InputException ? BAD_INPUT : INTERNAL;
    }

    /** What people see, such as E302. */
    public String id() {
        return id;
    }

    /** Whether an operator can carry out the remedy without the technician. */
    public boolean isForTheOperator() {
        return mender == Mender.OPERATOR;
    }

    /** A message with this code in front, as the terminal shows it. */
    public String lead(String message) {
        return id + ": " + message;
    }
}
