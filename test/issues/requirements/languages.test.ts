import { describe, expect, it } from 'vitest';
import { type Case, textsOf } from './read.js';

const cases: Case[] = [
  [
    'Spanish criteria',
    '## 🎯 Criterios de Aceptacion\n- Las bandejas se numeran\n## Fuera de alcance\n- Macetas',
    ['Las bandejas se numeran'],
  ],
  [
    'Spanish scenario',
    'Dado una bandeja\nCuando siembro\nEntonces se llena\nY se fecha',
    ['Dado una bandeja Cuando siembro Entonces se llena Y se fecha'],
  ],
  ['Spanish wish', 'La lista es larga. Debería tener un buscador.', ['Debería tener un buscador.']],
  ['Spanish expected behaviour', '**Comportamiento esperado**\nEl total es cero.', ['El total es cero.']],
  [
    'Portuguese criteria',
    '**Critérios de aceite:**\n- As bandejas são numeradas\n\n**Dependências:**\n- Vasos',
    ['As bandejas são numeradas'],
  ],
  [
    'Portuguese scenario',
    'Dado que há uma bandeja\nQuando semeio\nEntão ela enche',
    ['Dado que há uma bandeja Quando semeio Então ela enche'],
  ],
  ['Portuguese wish', 'A lista é longa. Gostaria de uma busca.', ['Gostaria de uma busca.']],
  ['Portuguese expected behaviour', '### Resultado esperado\nO total é zero.', ['O total é zero.']],
  [
    'French criteria',
    'Critères d’acceptation :\n- Les bacs sont numérotés\n\nHors périmètre :\n- Les pots',
    ['Les bacs sont numérotés'],
  ],
  [
    'French scenario',
    'Étant donné un bac\nLorsqu’on sème\nAlors il est plein',
    ['Étant donné un bac Lorsqu’on sème Alors il est plein'],
  ],
  ['French wish', 'La liste est longue. Il faudrait une recherche.', ['Il faudrait une recherche.']],
  ['French expected behaviour', '## Comportement attendu\nLe total est nul.', ['Le total est nul.']],
  [
    'German criteria',
    '### 3) Akzeptanzkriterien\n- Schalen sind nummeriert\n### Offene Fragen\n- Töpfe',
    ['Schalen sind nummeriert'],
  ],
  [
    'German scenario',
    'Angenommen es gibt eine Schale\nWenn ich säe\nDann ist sie voll',
    ['Angenommen es gibt eine Schale Wenn ich säe Dann ist sie voll'],
  ],
  ['German wish', 'Die Liste ist lang. Sie sollte eine Suche haben.', ['Sie sollte eine Suche haben.']],
  ['German expected behaviour', '## Erwartetes Verhalten\nDie Summe ist null.', ['Die Summe ist null.']],
  ['Russian criteria', '## Критерии приёмки\n- Лотки пронумерованы\n## Задачи\n- Счётчик', ['Лотки пронумерованы']],
  [
    'Russian scenario',
    'Дано пустой лоток\nКогда я сею\nТогда он полон',
    ['Дано пустой лоток Когда я сею Тогда он полон'],
  ],
  ['Russian wish', 'Список длинный. Нужно добавить поиск.', ['Нужно добавить поиск.']],
  ['Russian expected behaviour', 'Ожидаемый результат:\nСумма равна нулю.', ['Сумма равна нулю.']],
  ['Chinese criteria', '## 二、验收标准：\n1、托盘有编号\n## 三、参考资料\n1、花盆', ['托盘有编号']],
  ['Chinese scenario', '假如有一个托盘\n当我播种\n那么托盘变满', ['假如有一个托盘 当我播种 那么托盘变满']],
  ['Chinese wish', '列表太长了。希望可以搜索。', ['希望可以搜索。']],
  ['Chinese expected behaviour', '**预期行为：**\n总数为零。', ['总数为零。']],
  ['Japanese criteria', '【受け入れ条件】\n・トレイに番号が付く\n\n【対象外】\n・鉢', ['トレイに番号が付く']],
  [
    'Japanese scenario',
    '前提 トレイがある\nもし 種をまく\nならば 満杯になる',
    ['前提 トレイがある もし 種をまく ならば 満杯になる'],
  ],
  ['Japanese wish', '一覧が長いです。検索できるようにしてほしい。', ['検索できるようにしてほしい。']],
  ['Japanese expected behaviour', '## 期待する動作\n合計がゼロになる。', ['合計がゼロになる。']],
  [
    'Korean criteria',
    '## ✅ 완료 조건\n- [ ] 트레이에 번호가 붙는다\n## 참고 자료\n- 화분',
    ['트레이에 번호가 붙는다'],
  ],
  [
    'Korean scenario',
    '조건 트레이가 있다\n만약 씨를 뿌린다\n그러면 가득 찬다',
    ['조건 트레이가 있다 만약 씨를 뿌린다 그러면 가득 찬다'],
  ],
  ['Korean wish', '목록이 깁니다. 검색이 있으면 좋겠습니다.', ['검색이 있으면 좋겠습니다.']],
  ['Korean expected behaviour', '### 기대 동작\n합계가 0이다.', ['합계가 0이다.']],
  ['bold that Markdown leaves unparsed before a Chinese letter', '**验收标准：**托盘有编号', ['托盘有编号']],
];

describe('languages', () => {
  it.each(cases)('%s', (_name, body, texts) => {
    expect(textsOf(body)).toEqual(texts);
    expect(textsOf(body.replaceAll('\n', '\r\n'))).toEqual(texts);
  });
});
