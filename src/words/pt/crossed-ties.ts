import type { crossedTies as en } from '../en/crossed-ties';

export const crossedTies: typeof en = {
  closes: (branch, from, to) =>
    `Este estado fecha ${branch}, que liga as fases ${from} às ${to}. Confira o faseamento em campo: fechar essa chave em paralelo pode ser um curto-circuito. Se ela deve ficar aberta, trave-a.`,
};
