import * as z from 'zod/mini';
import { create } from 'zustand';
import { DEFAULT_FOLLOW, FOLLOWS, type Follow } from '../../searches/follow.ts';
import { remember } from '../preferences.ts';

/** How near suggestions stay to the designer's work. Every search that has the choice shares it. */
export const useFollow = create<{ readonly follow: Follow }>(() => ({ follow: DEFAULT_FOLLOW }));

remember('follow', useFollow, { follow: z.enum(FOLLOWS) });

export const chooseFollow = (follow: Follow): void => useFollow.setState({ follow });
