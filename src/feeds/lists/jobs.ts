import { searchFeed } from '../search-feeds/search-feed';
import { fetchList, keepSubLists } from './fetch-list';
import { openFeedFile } from './open-file';
import { applyFieldChoice, exportRecordList } from './records';

export const listJobs = {
  applyFieldChoice,
  exportRecordList,
  fetchList,
  keepSubLists,
  openFeedFile,
  searchFeed,
};
