import { doJob } from './jobs';

addEventListener('message', ({ data }) => doJob(data, (report) => postMessage(report)));
