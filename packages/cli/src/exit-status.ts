/** 74 is EX_IOERR of sysexits.h. 130 and 141 are what a shell reports for SIGINT and SIGPIPE. */
export const EXIT = { badInput: 2, cannotWrite: 74, interrupted: 130, closedPipe: 141 };
