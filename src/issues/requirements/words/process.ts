import { anywhere, shareBeyond } from './pattern.js';

const STEMS = [
  'test|review|approv|merg|deploy|releas|document|lint|format|type ?check|build|compil|coverage|demo|sprint|staging',
  'guideline|convention|standard|accessib|requirement|no (?:new )?(?:bug|error)|up to date',
  'changelog|readme|pipeline|regression|sign(?:ed)?[ -]off|acceptance|criteri|product owner|stakeholder|pull request|commit',
  'prueba|revis|aprob|aprov|despleg|desplieg|implant|cobertura|código|revue|relu|approuv|déploy|fusionn|critère',
  'getestet|geprüft|dokument|freigegeben|abgenommen|gemerg|akzeptanz|тест|протест|ревью|документ|задокумент|развёрн|критери',
];
const WORDS = [
  `(?:${STEMS.join('|')})\\p{L}{0,12}|code|docs?|ci|cd|qa|prs?|po|uat|warnings|known (?:bugs|defects|issues)|код`,
  '测试|评审|审查|文档|部署|合并|代码|テスト|レビュー|ドキュメント|デプロイ|マージ|コード|테스트|리뷰|문서|배포|머지|코드',
];
const FILLERS = [
  'an?|the|all|is|are|has|have|been|be|by|to|in|on|at|of|and|or|no|new|with|for|as|if|needed|unit|integration|peer|second',
  'developer|team|main|master|branch|production|pass(?:es|ed|ing)?|green|clean|written|added|updated|done|met|run|shown',
  'complete[d]?|succeeds|successful(?:ly)?|errors|standards|follows|automated|existing|relevant|least|one',
  '(?:actualiz|atualiz|unit[aá]ri|pas|escrit|aktualisiert|bestanden|пройден|обновл|написан|проход)\\p{L}{0,6}|mise à jour',
  '单元|通过|完成|更新|已|完了|済み|通る|단위|통과|완료|작성|업데이트',
];

const PROCESS = anywhere(...WORDS);
const PROCESS_OR_FILLER = anywhere(...WORDS, ...FILLERS);

/** The text touches on how a team works: review, tests, release. */
export function mentionsProcess(text: string): boolean {
  return PROCESS.test(text) && !text.includes('`') && shareBeyond(text, PROCESS_OR_FILLER) < 0.75;
}

/** The text is about little else, so it would fit any issue. */
export function isOnlyProcess(text: string): boolean {
  return PROCESS.test(text) && shareBeyond(text, PROCESS_OR_FILLER) < 0.3;
}
