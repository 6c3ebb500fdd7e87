import { discardIndex, readIndexProgress, updateIndex } from './index/update';
import { describeResults } from './query/describe';
import { findResults } from './query/find';

/** For `inSearchWorker`. */
export const searchJobs = { describeResults, discardIndex, findResults, readIndexProgress, updateIndex };
