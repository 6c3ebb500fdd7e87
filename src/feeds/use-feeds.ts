import { readFeeds, type Feed } from '../store/feeds';
import { sharedStored } from '../ui/use-stored';

export const useFeeds: () => Feed[] | undefined = sharedStored(readFeeds, 'feeds');
