// The signed response in the page lasts two minutes, and a reader may take longer. This fetches a new one.
document.querySelector("[data-fresh]").addEventListener("click", (event) => {
  event.preventDefault();
  location.assign(event.currentTarget.dataset.fresh);
});
