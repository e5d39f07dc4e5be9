import { useSyncExternalStore } from 'react';
import { courseOf, levelAlong, type Course, type CourseChoice } from '../../game/course.ts';
import type { Level } from '../../game/level.ts';
import { sameData } from '../../model/same-data.ts';
import { currentDungeon } from '../document.ts';
import { roomSetting } from '../subjects.ts';
import { ROOM_STORES } from '../suggestions/room.ts';
import { currentRoom } from '../view.ts';
import { watch } from '../watch.ts';

const choices = roomSetting<CourseChoice>();

export const currentChoice = (): CourseChoice => choices.get() ?? {};

export const chooseCourse = (choice: CourseChoice): void =>
  choices.set({ ...currentChoice(), ...choice });

/** The stores whose changes can alter the room being edited, or the way through it. */
export const COURSE_STORES = [...ROOM_STORES, choices];

const onCourseChange = (listener: () => void) => watch(COURSE_STORES, listener);

const NO_COURSE: Course = { entrances: [], exits: [], from: undefined, to: undefined };

let course = NO_COURSE;

/** The same object for as long as the course is the same. */
function currentCourse(): Course {
  const room = currentRoom();
  const latest = room ? courseOf(currentDungeon(), room, currentChoice()) : NO_COURSE;
  if (!sameData(latest, course)) course = latest;
  return course;
}

export const useCourse = (): Course => useSyncExternalStore(onCourseChange, currentCourse);

/** The room being edited as a level, or what it lacks to be one. */
export const currentLevel = (): Level | string =>
  levelAlong(currentDungeon(), currentRoom() ?? { rows: [] }, currentCourse());
