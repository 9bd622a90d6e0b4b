// book.js, which every page of the book loads but the slides.
import { byId } from '../../browser/by-id';
import { keepFolds } from './folds';
import { showProgress } from './home';
import { offerSearch } from './search/offer-search';

keepFolds();
offerSearch();
showProgress();

// The address may hold what the page shows, so the skip link must leave it alone.
document.querySelector('.skip')?.addEventListener('click', (event) => {
  event.preventDefault();
  const main = byId('page-main');
  main.tabIndex = -1;
  main.focus();
});
