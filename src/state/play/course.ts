import { useSyncExternalStore } from 'react';
import { create } from 'zustand';
import { courseOf, levelAlong, type Course, type CourseChoice } from '../../game/course.ts';
import type { Level } from '../../game/level.ts';
import { sameData } from '../../model/same-data.ts';
import { currentDungeon } from '../document.ts';
import { onRoomChange, roomSubject } from '../suggestions/room.ts';
import { currentRoom } from '../view.ts';

/** By room. They are no part of the document. */
const useChoices = create<Readonly<Record<string, CourseChoice>>>(() => ({}));

export const currentChoice = (): CourseChoice => useChoices.getState()[roomSubject()] ?? {};

export function chooseCourse(choice: CourseChoice): void {
  useChoices.setState({ [roomSubject()]: { ...currentChoice(), ...choice } });
}

/** Calls the listener when the room being edited, or the way through it, may have changed. */
export function onCourseChange(listener: () => void): () => void {
  const subscriptions = [onRoomChange(listener), useChoices.subscribe(listener)];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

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
  levelAlong(currentRoom()?.rows ?? [], currentCourse());
