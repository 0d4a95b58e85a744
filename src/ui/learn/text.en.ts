export const en = {
  parts: 'Ways to learn',
  presenter: 'Presenter size',
  tabs: { lessons: 'Lessons', step: 'Step through', cuts: 'Three cuts', game: 'Be the master' },
};
