/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Many solves of an antenna. Its settings are saved; its results are not.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Study#getSolver <em>Solver</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getStudy()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Study'"
 * @generated
 */
public abstract class Study extends Element {
	/**
	 * The default value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected static final StudySolver SOLVER_EDEFAULT = StudySolver.AUTOMATIC;

	/**
	 * The cached value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected StudySolver solver = SOLVER_EDEFAULT;

	/**
	 * This is true if the Solver attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean solverESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Study() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.STUDY;
	}

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * The default value is <code>"automatic"</code>.
	 * The literals are from the enumeration {@link org.patchbench.model.project.StudySolver}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Automatic takes the cavity model where that covers the antenna, and the full-wave solver elsewhere.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see org.patchbench.model.project.StudySolver
	 * @see #isSetSolver()
	 * @see #unsetSolver()
	 * @see #setSolver(StudySolver)
	 * @see org.patchbench.model.project.ProjectPackage#getStudy_Solver()
	 * @model default="automatic" unsettable="true"
	 *        annotation="urn:patchbench:field label='Solver'"
	 * @generated
	 */
	public StudySolver getSolver() {
		return solver;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Study#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSolver the new value of the '<em>Solver</em>' attribute.
	 * @see org.patchbench.model.project.StudySolver
	 * @see #isSetSolver()
	 * @see #unsetSolver()
	 * @see #getSolver()
	 * @generated
	 */
	public void setSolver(StudySolver newSolver) {
		StudySolver oldSolver = solver;
		solver = newSolver == null ? SOLVER_EDEFAULT : newSolver;
		boolean oldSolverESet = solverESet;
		solverESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.STUDY__SOLVER, oldSolver, solver, !oldSolverESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Study#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSolver()
	 * @see #getSolver()
	 * @see #setSolver(StudySolver)
	 * @generated
	 */
	public void unsetSolver() {
		StudySolver oldSolver = solver;
		boolean oldSolverESet = solverESet;
		solver = SOLVER_EDEFAULT;
		solverESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.STUDY__SOLVER, oldSolver, SOLVER_EDEFAULT, oldSolverESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Study#getSolver <em>Solver</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Solver</em>' attribute is set.
	 * @see #unsetSolver()
	 * @see #getSolver()
	 * @see #setSolver(StudySolver)
	 * @generated
	 */
	public boolean isSetSolver() {
		return solverESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.STUDY__SOLVER:
				return getSolver();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.STUDY__SOLVER:
				setSolver((StudySolver)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ProjectPackage.STUDY__SOLVER:
				unsetSolver();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ProjectPackage.STUDY__SOLVER:
				return isSetSolver();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (solver: ");
		if (solverESet) result.append(solver); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // Study
