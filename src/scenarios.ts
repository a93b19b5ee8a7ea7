/**
 * Many what-ifs of one problem, on threads or on a Redis queue. Node only.
 * @module @millrace/scenarios
 */
export * from "@millrace/scenarios";
