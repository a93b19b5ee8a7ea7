// What Piscina runs on each thread. It is built as a file of its own, beside the one that starts the pool.
import { failureOf, type Reply } from "./messages.js";
import { solveBatch, type ThreadTask } from "./thread/solve-batch.js";

export default function work(task: ThreadTask): Reply {
  try {
    return solveBatch(task);
  } catch (error) {
    // An error loses its code on the way out of a thread.
    return failureOf(error);
  }
}
