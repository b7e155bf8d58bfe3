/**
 */
package org.patchbench.model.project;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Finish</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * @see org.patchbench.model.project.ProjectPackage#getFinish()
 * @model
 * @generated
 */
public enum Finish implements Enumerator {
	/**
	 * The '<em><b>Bare</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BARE_VALUE
	 * @generated
	 * @ordered
	 */
	BARE(0, "bare", "bare"),

	/**
	 * The '<em><b>Enig</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ENIG_VALUE
	 * @generated
	 * @ordered
	 */
	ENIG(1, "enig", "enig"),

	/**
	 * The '<em><b>Silver</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SILVER_VALUE
	 * @generated
	 * @ordered
	 */
	SILVER(2, "silver", "silver"),

	/**
	 * The '<em><b>Tin</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TIN_VALUE
	 * @generated
	 * @ordered
	 */
	TIN(3, "tin", "tin"),

	/**
	 * The '<em><b>Hasl</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HASL_VALUE
	 * @generated
	 * @ordered
	 */
	HASL(4, "hasl", "hasl");

	/**
	 * The '<em><b>Bare</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BARE
	 * @model name="bare"
	 * @generated
	 * @ordered
	 */
	public static final int BARE_VALUE = 0;

	/**
	 * The '<em><b>Enig</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ENIG
	 * @model name="enig"
	 * @generated
	 * @ordered
	 */
	public static final int ENIG_VALUE = 1;

	/**
	 * The '<em><b>Silver</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SILVER
	 * @model name="silver"
	 * @generated
	 * @ordered
	 */
	public static final int SILVER_VALUE = 2;

	/**
	 * The '<em><b>Tin</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #TIN
	 * @model name="tin"
	 * @generated
	 * @ordered
	 */
	public static final int TIN_VALUE = 3;

	/**
	 * The '<em><b>Hasl</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HASL
	 * @model name="hasl"
	 * @generated
	 * @ordered
	 */
	public static final int HASL_VALUE = 4;

	/**
	 * An array of all the '<em><b>Finish</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Finish[] VALUES_ARRAY =
		new Finish[] {
			BARE,
			ENIG,
			SILVER,
			TIN,
			HASL,
		};

	/**
	 * A public read-only list of all the '<em><b>Finish</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Finish> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Finish</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Finish get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Finish result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Finish</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Finish getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Finish result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Finish</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Finish get(int value) {
		switch (value) {
			case BARE_VALUE: return BARE;
			case ENIG_VALUE: return ENIG;
			case SILVER_VALUE: return SILVER;
			case TIN_VALUE: return TIN;
			case HASL_VALUE: return HASL;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Finish(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Finish
